"""The wheel carries everything that a build needs."""

import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parent.parent


def test_the_wheel_builds_the_edition_in_an_empty_folder(tmp_path, built_site):
    wheel = next(WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"]))
    zipfile.ZipFile(wheel).extractall(tmp_path / "installed")
    (empty := tmp_path / "empty").mkdir()
    program = (
        f"import sys; sys.path.insert(0, {str(tmp_path / 'installed')!r}); import builder.cli;"
        "assert 'installed' in builder.cli.__file__; sys.exit(builder.cli.main(['build']))"
    )
    subprocess.run([sys.executable, "-c", program], cwd=empty, check=True)
    # The bundle holds every page, each rendered afresh, though the arithmetic is recalled.
    same = (empty / "_site/hanli.zip").read_bytes() == (built_site / "hanli.zip").read_bytes()
    assert same
