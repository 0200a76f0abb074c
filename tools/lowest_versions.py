"""Print each dependency at the lowest version that pyproject.toml admits, for pip."""

import re
import tomllib
from pathlib import Path

_BOUNDED = re.compile(r"([\w.-]+)[>~=]=([\d.]+)(,.*)?")


def main() -> None:
    project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text("utf-8"))
    for dependency in project["project"]["dependencies"]:
        if not (bounded := _BOUNDED.fullmatch(dependency)):
            raise SystemExit(f"pyproject.toml: Give “{dependency}” a lowest version, with >=.")
        print(f"{bounded[1]}=={bounded[2]}")


if __name__ == "__main__":
    main()
