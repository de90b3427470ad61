"""The language-model reader. The model says which rows are which figures; code proves it and does the rest."""
