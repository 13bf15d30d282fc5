"""Checks that nginx keeps the answers that the service allows it to, and no others.

usage: check_cache.py NGINX_PORT
"""

import sys

from checking import request, require

FIXED = "/position/mars?date=2026-12-21"
TABLE = "/ephemeris/mars?start=2027-01-01&stop=2027-01-03"


def check_hit(port: int) -> None:
    first, second = request(port, FIXED), request(port, FIXED)
    outcomes = [first.headers["X-Cache"], second.headers["X-Cache"]]
    require(outcomes == ["MISS", "HIT"], f"a fixed date gave {outcomes}")
    require(first.body == second.body, "the cached answer differs")
    unchanged = request(port, FIXED, headers={"If-None-Match": first.headers["ETag"]})
    require(unchanged.status == 304, f"a known ETag gave {unchanged.status}")


def check_other_conditions(port: int) -> None:
    exists = request(port, "/position/mars", headers={"If-None-Match": "*"})
    require(exists.status == 304, f"If-None-Match: * gave {exists.status}")
    for path in ("/", "/page/view.js"):
        again = request(port, path, headers={"If-Modified-Since": request(port, path).headers["Last-Modified"]})
        require(again.status == 304, f"the unchanged {path} gave {again.status}")
    other = request(port, FIXED, headers={"If-Match": '"other"'})
    require(other.headers.get_content_type() != "text/html", f"If-Match gave nginx's own {other.status}")


def check_variants(port: int) -> None:
    for variant in ({"Accept": "text/plain"}, {"Accept-Encoding": "gzip"}, {"Origin": "https://example.org"}):
        require(request(port, FIXED, headers=variant).headers["X-Cache"] != "HIT", f"{variant} got another's answer")


def check_never_kept(port: int) -> None:
    for path in ("/position/mars", "/position/mars?time=now", "/time", "/actuator/health", TABLE):
        for answer in (request(port, path), request(port, path)):
            require(answer.status == 200 and answer.headers["X-Cache"] != "HIT", f"{path} failed or was cached")


if __name__ == "__main__":
    for check in (check_hit, check_other_conditions, check_variants, check_never_kept):
        check(int(sys.argv[1]))
