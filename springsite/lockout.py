"""What a good login does to the count of failed ones."""

from typing import Any

from axes.handlers.database import AxesDatabaseHandler
from axes.helpers import get_client_username
from django.contrib.auth.models import User
from django.http import HttpRequest


class Handler(AxesDatabaseHandler):  # type: ignore[misc]
    def reset_user_attempts(
        self, request: HttpRequest, credentials: dict[str, Any] | None = None
    ) -> int:
        """Forgive this address its failures, except those on someone else's account.

        Otherwise an editor could guess at an admin's password without end, by signing in between.
        """
        others = User.objects.exclude(username=get_client_username(request, credentials))
        return sum(
            attempts.exclude(username__in=others.values("username")).delete()[0]
            for attempts in self.filter_user_attempts(request, credentials)
        )
