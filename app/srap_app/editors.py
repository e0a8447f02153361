"""The register of editors. A study that has none here gets plain forms and tables for its fields."""

from PySide6.QtWidgets import QWidget

from srap.core.study import Study
from srap_app.editing.dialog import DataDialog


def editor_for(study: Study, parent: QWidget) -> DataDialog:
    from srap_app.station.event_form import EventForm

    forms = {"station": {"events": EventForm}}
    return DataDialog(study, parent, forms.get(study.kind, {}))
