"""What every model shares. A field's type says which unit its value is held in."""

from pydantic import BaseModel, ConfigDict

Minutes = float
Hours = float
PerHour = float
Probability = float
Money = float


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")
