import pytest
from hypothesis import HealthCheck, settings
from support import ECHO, MASSES, Bench, write, write_ruleset

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def own_environment(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CLAUSEWISE_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("CLAUSEWISE_DEBUG", "1")
        patch.delenv("FORCE_COLOR", raising=False)
        yield


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def bench(tmp_path):
    return lambda body: Bench(tmp_path, body)


@pytest.fixture
def echo(tmp_path):
    return Bench(tmp_path, ECHO)


@pytest.fixture
def records(here):
    write_ruleset(here, ECHO)
    for verdict, mass in MASSES.items():
        write(here / f"{verdict}.yaml", f"log: [{{mass: {mass}}}]")
    return here
