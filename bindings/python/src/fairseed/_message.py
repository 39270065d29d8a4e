"""What all messages share."""

import dataclasses
from typing import Any, ClassVar


class Message:
    """A message of the schema. Results print as a summary."""

    __dataclass_fields__: ClassVar[dict[str, dataclasses.Field[Any]]]

    def _stated(self) -> dict[str, Any]:
        """The fields that differ from their defaults."""
        blank = type(self)()
        names = (field.name for field in dataclasses.fields(self) if field.init)
        return {
            name: getattr(self, name)
            for name in names
            if getattr(self, name) != getattr(blank, name)
        }

    def __repr__(self) -> str:
        from ._summary import summarize  # It imports the subclasses.

        return summarize(self)
