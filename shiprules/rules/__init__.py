"""The SHACL shapes, compiled into queries that the evaluator runs."""
