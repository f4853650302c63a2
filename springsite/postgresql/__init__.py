"""Django's PostgreSQL backend, with a deadline for requests and a lock for migrations."""
