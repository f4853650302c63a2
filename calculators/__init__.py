"""The calculators: from a query string to a report."""
