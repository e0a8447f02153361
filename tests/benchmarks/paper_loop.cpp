// The simulation loop of Kim et al., written plainly: one thread, one event at a time, with the three histograms.
// Standard input: years, feeders, events; then for each event its rate, mean repair and mean switching time,
// the number of feeders out, and for each of them its number and whether it is still out after switching.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <iostream>
#include <random>
#include <vector>

struct Hit {
    int feeder;
    bool still_out;
};

struct Event {
    double rate, repair, switching;
    std::vector<Hit> hits;
};

struct Feeder {
    int year_outages = 0;
    double year_hours = 0, outages = 0, hours = 0, squared_hours = 0;
    long long lolf_bins[11] = {}, lodl_bins[101] = {}, outage_bins[101] = {};
};

int main() {
    long long years;
    size_t feeder_count, event_count;
    std::cin >> years >> feeder_count >> event_count;
    std::vector<Feeder> feeders(feeder_count);
    std::vector<Event> events(event_count);
    std::vector<double> cumulative;
    double total_rate = 0;
    for (Event& event : events) {
        size_t hits;
        std::cin >> event.rate >> event.repair >> event.switching >> hits;
        event.hits.resize(hits);
        for (Hit& hit : event.hits) std::cin >> hit.feeder >> hit.still_out;
        cumulative.push_back(total_rate += event.rate);
    }

    const auto started = std::chrono::steady_clock::now();
    std::mt19937_64 generator(1);
    std::uniform_real_distribution<double> uniform;
    auto exponential = [&](double mean) { return mean > 0 ? -mean * std::log(1 - uniform(generator)) : 0.0; };

    const double mean_wait = 8760 / total_rate;
    double clock = exponential(mean_wait);
    for (long long year = 1; year <= years; ++year) {
        while (clock < year * 8760.0) {
            const double pick = uniform(generator) * total_rate;
            const Event& event = events[std::lower_bound(cumulative.begin(), cumulative.end(), pick) - cumulative.begin()];
            const double switching = exponential(event.switching), repair = exponential(event.repair);
            for (const Hit& hit : event.hits) {
                Feeder& feeder = feeders[hit.feeder];
                const double hours = hit.still_out ? repair : switching;
                ++feeder.year_outages;
                feeder.year_hours += hours;
                ++feeder.outage_bins[static_cast<int>(std::min(hours * 2, 100.0))];
            }
            clock += std::max(switching, repair) + exponential(mean_wait);
        }
        for (Feeder& feeder : feeders) {
            feeder.outages += feeder.year_outages;
            feeder.hours += feeder.year_hours;
            feeder.squared_hours += feeder.year_hours * feeder.year_hours;
            ++feeder.lolf_bins[std::min(feeder.year_outages, 10)];
            ++feeder.lodl_bins[static_cast<int>(std::min(feeder.year_hours, 100.0))];
            feeder.year_outages = 0;
            feeder.year_hours = 0;
        }
    }
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - started;

    std::printf("%.6f\n", seconds.count());
    for (const Feeder& f : feeders)
        std::printf("%.9g %.9g %.9g %lld %lld %lld\n", f.outages / years, f.hours / years, f.squared_hours / years,
                    f.lolf_bins[0], f.lodl_bins[0], f.outage_bins[0]);
}
