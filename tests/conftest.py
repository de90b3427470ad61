import gc
import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of real reports and studies beside the checkout."""
    if not SHARED.is_dir():
        pytest.skip("../shared, with the real reports and studies, is not beside this checkout")
    return SHARED


@pytest.fixture(scope="session")
def reports(shared):
    return shared / "reports" / "files"


@pytest.fixture(autouse=True)
def own_settings(monkeypatch, tmp_path_factory):
    """No test sees the settings, the keys or the library of the person who runs it."""
    prefixes = ("RBBR_", "OPENAI_", "ANTHROPIC_", "GEMINI_", "GOOGLE_", "OLLAMA_", "LANGSMITH_", "LANGCHAIN_")
    for name in [name for name in os.environ if name.startswith(prefixes)]:
        monkeypatch.delenv(name)
    monkeypatch.setenv("RBBR_HOME", str(tmp_path_factory.mktemp("home")))


@pytest.fixture
def pauses(monkeypatch):
    """The seconds that would have been waited before each new try of a model."""
    waited = []
    monkeypatch.setattr("assistant.llm.faults.sleep", waited.append)
    return waited


def pytest_collection_finish():
    """With every provider's client loaded, the collector would spend much of the run walking their objects."""
    gc.freeze()
    gc.set_threshold(50_000)
