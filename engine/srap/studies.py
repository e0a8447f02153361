"""The register of studies. A new study is one folder and one entry here."""

from srap.composite.kind import COMPOSITE
from srap.core.kind import StudyKind
from srap.generation.kind import GENERATION
from srap.records.kind import RECORDS
from srap.spares.kind import SPARES
from srap.station.kind import STATION

KINDS: dict[str, StudyKind] = {kind.model.kind: kind for kind in (STATION, SPARES, RECORDS, GENERATION, COMPOSITE)}
