"""The Django project: settings, root routes, response headers and the server."""
