# Points as a percentage of the most possible, turned into PK-1 to PK-5.
source: {study: usual-points, standing: inferred}
bands:
  - {rank: 1, from: 86, to: 100}
  - {rank: 2, from: 71, to: 85}
  - {rank: 3, from: 61, to: 70}
  - {rank: 4, from: 41, to: 60}
  - {rank: 5, to: 40}
