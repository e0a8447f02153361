"""The spares study: how many spare units a converter station needs."""

from srap.spares.model import Block, Group, SparesSettings, SparesStudy

__all__ = ["Block", "Group", "SparesSettings", "SparesStudy"]
