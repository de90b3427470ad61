"""A real Ollama on loopback, with a model far too small to read anything."""

import os
import socket
import subprocess
import time
from contextlib import contextmanager, suppress

import httpx
from huggingface_hub import snapshot_download

MODEL, WEIGHTS = "smol", "HuggingFaceTB/SmolLM2-135M-Instruct"


@contextmanager
def ollama_server(program, folder):
    """Gives its address. Its models, its key and its log go in ``folder``."""
    weights = snapshot_download(WEIGHTS, local_dir=folder / "weights", allow_patterns=["*.json", "model.safetensors"])
    (folder / "Modelfile").write_text(f"FROM {weights}\nPARAMETER num_thread 1\n", encoding="utf-8")
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        host = f"127.0.0.1:{free.getsockname()[1]}"
    settings = os.environ | {"HOME": str(folder), "OLLAMA_HOST": host, "OLLAMA_NO_CLOUD": "1"}
    with (
        (folder / "server.log").open("wb") as log,
        subprocess.Popen([program, "serve"], env=settings, stdout=log, stderr=log) as process,
    ):
        try:
            for _ in range(300):
                with suppress(httpx.TransportError):
                    httpx.get(f"http://{host}", trust_env=False)
                    break
                time.sleep(0.2)
            subprocess.run([program, "create", MODEL], cwd=folder, env=settings, check=True, stdout=log, stderr=log)
            yield f"http://{host}"
        finally:
            process.terminate()
