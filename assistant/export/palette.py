"""The colours of every export. They print well in grey, and a rank always stands as a number beside its colour."""

INK = "#1F3A5F"
MUTED = "#5B6573"
RULE = "#C9D0D9"
WASH = "#EEF2F7"
ENTRY = "#FFFBE6"
ENTRY_INK = "#0B3FBF"
RANK_FILLS = {1: "#B1DEC0", 2: "#E1F0D5", 3: "#FFF1BF", 4: "#FBD3B0", 5: "#F3B1AE"}
LINES = (INK, "#C2570C", "#0F766E", "#7E22CE", "#9F1239", "#0369A1", "#4D7C0F", "#57534E")
