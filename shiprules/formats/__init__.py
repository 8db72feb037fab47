"""A report in each output format. Every module has `render(report)`."""
