import os
import signal
import subprocess
import sys
import time

import pytest

from builder.compute.workers import in_workers
from builder.problems import InputError


def test_each_result_comes_under_its_key():
    with in_workers(str.__mul__, {"a": 1, "b": 2, "c": 3}) as result_of:
        assert [result_of(key) for key in "cabc"] == ["ccc", "a", "bb", "ccc"]


def fail(_key, how):
    if how == "killed":
        os.kill(os.getpid(), signal.SIGKILL)
    if how == "memory":
        raise MemoryError
    time.sleep(3600)


@pytest.mark.parametrize("how", ["killed", "memory"])
def test_a_dead_worker_is_reported(how):
    with in_workers(fail, {"a": how}) as result_of, pytest.raises(InputError, match="on a was"):
        result_of("a")


def test_a_fault_in_the_main_process_waits_for_no_worker():
    with pytest.raises(KeyError), in_workers(fail, {"a": "slow"}):
        raise KeyError


PROGRAM = """
import time
from builder.compute.workers import in_workers

def work(key, job):
    print("working", flush=True)
    time.sleep(3600)

if __name__ == "__main__":
    with in_workers(work, {"a": 0}) as result_of:
        result_of("a")
"""


def test_a_worker_ends_with_the_main_process(tmp_path, pytestconfig):
    (tmp_path / "main.py").write_text(PROGRAM)
    environment = os.environ | {"PYTHONPATH": str(pytestconfig.rootpath)}
    command = [sys.executable, tmp_path / "main.py"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as main:
        assert main.stdout.readline() == b"working\n"
        main.kill()
        # The pipe ends only when the worker, which shares it, has gone.
        assert main.communicate(timeout=60)[0] == b""
