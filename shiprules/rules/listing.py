"""The rules as rows."""

from .ruleset import rule_set


def rule_rows() -> list[dict[str, object]]:
    """A row for each rule, edition and clause. A clause that only modifies the rule has `role` "modifies"."""
    return [
        {
            "rule": rule.id,
            "book": clause.book,
            "edition": clause.edition,
            "part": clause.part,
            "clause": clause.number,
            "mode": rule.mode,
            "role": "states" if clause in rule.clauses else "modifies",
            "level": rule.level,
            "title": rule.title,
            "formula": rule.formula,
        }
        for rule in rule_set().rules.values()
        for clause in dict.fromkeys(rule.clauses + rule.modified_by)
    ]
