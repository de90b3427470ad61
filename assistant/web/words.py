"""The app's own words, in both languages."""

from pathlib import Path

from rbbr_engine.text import Catalog

say = Catalog(Path(__file__).with_name("messages.yaml"))
