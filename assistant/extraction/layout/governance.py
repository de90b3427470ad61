def read_governance(survey, bank, progress):
    return []
