"""A design check: a figure held against its limit."""

from dataclasses import dataclass

_ROUNDOFF = 1e-9


@dataclass(frozen=True)
class Check:
    """Its wording is the table `check.<name>` of each language."""

    name: str
    passed: bool
    value: float
    limit: float
    relation: str  # what must hold between value and limit: "≥", "≤" or "="

    @classmethod
    def at_least(cls, name: str, value: float, limit: float, forgive: float = 0.0) -> "Check":
        return cls(name, bool(value >= limit - forgive - _ROUNDOFF), float(value), float(limit), "≥")

    @classmethod
    def at_most(cls, name: str, value: float, limit: float) -> "Check":
        return cls(name, bool(value <= limit + _ROUNDOFF), float(value), float(limit), "≤")

    @classmethod
    def equal(cls, name: str, value: float, limit: float) -> "Check":
        return cls(name, bool(abs(value - limit) <= _ROUNDOFF), float(value), float(limit), "=")

    @property
    def actual_relation(self) -> str:
        """The sign that is true between value and limit; "≈" for a forgiven shortfall."""
        if not self.passed:
            return {"≥": "<", "≤": ">", "=": "≠"}[self.relation]
        return "≈" if self.relation == "≥" and self.value < self.limit - _ROUNDOFF else self.relation
