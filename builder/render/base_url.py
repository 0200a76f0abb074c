"""The address at which the site is published."""

from urllib.parse import quote, urlsplit

from builder.characters import slipped_in
from builder.problems import InputError


def usable_address(written: str) -> str:
    """In ASCII, as a sitemap must have it. What is escaped already stays as it is.

    >>> usable_address("https://例え.jp/漢曆/a%2Fb")
    'https://xn--r8jz45g.jp/%E6%BC%A2%E6%9B%86/a%2Fb'
    """
    if not written:
        return ""
    try:
        parts = urlsplit(written)
        if parts.scheme in ("http", "https") and parts.netloc and not set(written) & set("?# "):
            host, colon, port = parts.netloc.partition(":")
            host = host.encode("idna").decode() + colon + port
            return quote(f"{parts.scheme}://{host}{parts.path}", safe="%/:@!$&'()*+,;=[]")
    except ValueError:
        pass
    raise InputError(
        f"“{written}” cannot be the site's address (--base-url, or base_url in edition.yaml)."
        f"{slipped_in(written)} Write it like https://example.org/hanli/."
    )
