"""Opens files and hands over their words, cells and facts. Holds no banking judgement."""
