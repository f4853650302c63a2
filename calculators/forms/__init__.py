"""From a query string to SI values, or to an error at each field."""
