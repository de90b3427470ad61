"""The RBBR_ variables that describe a model."""

from __future__ import annotations

from pydantic import Field, SecretStr
from pydantic_settings import BaseSettings, SettingsConfigDict


class Environment(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="RBBR_", env_ignore_empty=True, str_strip_whitespace=True)

    model: str = ""
    base_url: str = ""
    api_key: SecretStr = SecretStr("")
    timeout: float | None = Field(default=None, gt=0, le=3600)
    window: int | None = None
    reply_tokens: int | None = Field(default=None, ge=256)
    parallel: int | None = Field(default=None, ge=1, le=32)
    send_images: bool = False

    @property
    def provider(self) -> str:
        return self.model.partition(":")[0].lower()
