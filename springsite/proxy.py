"""Who is asking, when proxies stand in between."""

from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest


def client_address(request: HttpRequest) -> str | None:
    """The address that the outermost of our own proxies saw.

    Each proxy appends to X-Forwarded-For. Whatever stands before their entries came from the
    client, who could change it at every attempt to escape a lockout.
    """
    direct: str | None = request.META.get("REMOTE_ADDR")
    hops = request.headers.get("X-Forwarded-For", "").split(",")
    if not 0 < settings.PROXY_COUNT <= len(hops):
        return direct
    hop = hops[-settings.PROXY_COUNT].strip()
    if hop.startswith("[") or hop.count(":") == 1:  # some proxies add the port
        hop = hop[1:].partition("]")[0] if hop.startswith("[") else hop.partition(":")[0]
    try:
        return str(ip_address(hop))
    except ValueError:
        return direct
