"""The station study: how often and for how long each feeder of a substation is cut off."""

from srap.station.model import Event, Feeder, StationStudy
from srap.station.settings import StationSettings

__all__ = ["Event", "Feeder", "StationSettings", "StationStudy"]
