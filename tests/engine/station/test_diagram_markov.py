"""Derived events against the exact Markov model of small stations, in which every component has its own state."""

from itertools import product

import numpy as np
import pytest

from diagrams import PlainRules, diagram, part
from srap.station import derive_events


def markov_indices(study, feeder):
    """(outages, hours) a year. A component is up, faulted (with or without a stuck breaker), in repair or maintained.

    Maintenance starts only while everything is up.
    """
    rules, parts = PlainRules(study), study.components

    def standing(state):
        return {
            p.name: own[0]
            for p, own in zip(parts, state, strict=True)
            if own[0] in ("active", "passive", "maintenance")
        }

    def moves(state):
        for at, (p, (mode, _)) in enumerate(zip(parts, state, strict=True)):
            if mode == "up":
                chances = {name: rules.parts[name].stuck_probability for name in rules.edge(p.name, standing(state))}
                own = {("faulted", name): p.active_rate_per_year * chance for name, chance in chances.items()}
                own["faulted", None] = p.active_rate_per_year * (1 - sum(chances.values()))
                own["passive", None] = p.passive_rate_per_year
                own["maintenance", None] = p.maintenance_per_year * all(mode == "up" for mode, _ in state)
            elif mode == "faulted":
                own = {("active", None): 8760 / p.switching_hours}
            else:
                own = {("up", None): 8760 / (p.maintenance_hours if mode == "maintenance" else p.repair_hours)}
            yield from (((*state[:at], new, *state[at + 1 :]), rate) for new, rate in own.items() if rate)

    def is_out(state):
        outages = standing(state)
        zones = [
            rules.zone(p.name, outages, stuck)
            for p, (mode, stuck) in zip(parts, state, strict=True)
            if mode == "faulted"
        ]
        return feeder in rules.unserved(rules.closed - outages.keys(), rules.dead(outages).union(*zones))

    states, rates = [(("up", None),) * len(parts)], {}
    number = {states[0]: 0}
    for state in states:
        for target, rate in moves(state):
            if target not in number:
                number[target] = len(states)
                states.append(target)
            rates[number[state], number[target]] = rate
    flow = np.zeros((len(states), len(states)))
    flow[tuple(np.array(list(rates)).T)] = list(rates.values())
    balance = (flow - np.diag(flow.sum(axis=1))).T
    chance = np.append(1, np.linalg.solve(balance[1:, 1:], -balance[1:, 0]))
    chance /= chance.sum()
    out = np.array([is_out(state) for state in states])
    return chance[~out] @ flow[np.ix_(~out, out)].sum(axis=1), 8760 * chance[out].sum()


def two_lines(lines, breakers, scale):
    """Two sources, each through a line and a breaker to one load."""

    def scaled(figures):
        return {key: value * scale if key.endswith("per_year") else value for key, value in figures.items()}

    parts = []
    for n, hours in ((1, 40), (2, 100)):
        # Switching is all but instant beside repair, which the derived overlaps take for granted.
        times = {"repair_hours": hours, "switching_hours": 0.004}
        parts.append(part(f"Line{n}", "line", f"s{n}", f"m{n}", **times, **scaled(lines)))
        parts.append(part(f"CB{n}", "breaker", f"m{n}", "bus", **times, **scaled(breakers)))
    return diagram(
        parts,
        {"S1": ("s1", "source"), "S2": ("s2", "source"), "Load": ("bus", "load")},
        repair_starts="after_switching",
    )


def ring(lines, breakers, scale):
    """A line's fault cuts the load off only while the breaker on its other side is out."""
    base = two_lines(lines, breakers, scale)
    spur = base.components[0].model_copy(
        update={"name": "Spur", "from_node": "m2", "to_node": "far", "maintenance_per_year": 0}
    )
    return base.model_copy(
        update={
            "components": (base.components[1], spur, base.components[3]),
            "terminals": tuple(
                t.model_copy(update={"node": t.node.replace("s", "m") if t.role == "source" else t.node})
                for t in base.terminals
            ),
        }
    )


ACTIVE, PASSIVE = {"active_rate_per_year": 1}, {"passive_rate_per_year": 0.5}
MAINTAINED = {"maintenance_per_year": 2, "maintenance_hours": 30}
CASES = {
    "two forced outages": (two_lines, ACTIVE, PASSIVE),
    "failure during maintenance": (two_lines, ACTIVE | MAINTAINED, MAINTAINED),
    "stuck breakers": (two_lines, ACTIVE, {"stuck_probability": 0.1}),
    "fault while another is out": (ring, ACTIVE, PASSIVE),
    "fault during maintenance": (ring, ACTIVE, MAINTAINED),
}


@pytest.mark.parametrize(("case", "scale"), list(product(CASES, [0.1, 0.01])))
def test_derived_indices_approach_the_markov_model(case, scale):
    make, lines, breakers = CASES[case]
    study = make(lines, breakers, scale)
    events = derive_events(study).events
    frequency = sum(event.rate_per_year for event in events)
    hours = sum(e.rate_per_year * (e.switching_hours + e.repair_hours * bool(e.still_out)) for e in events)
    # What the formulas leave out is smaller by the share of time that anything is out, or is being switched.
    unavailable = sum(
        (p.active_rate_per_year + p.passive_rate_per_year) * p.repair_hours
        + p.maintenance_per_year * p.maintenance_hours
        for p in study.components
    )
    neglected = 2 * unavailable / 8760 + 2 * 0.004 / 30
    assert frequency > 0
    assert (frequency, hours) == pytest.approx(markov_indices(study, "Load"), rel=neglected, abs=0)
