# The four edges of each scale, from the best rank to the worst, as the studies print them.
# "2: 2" reads "exactly 2 is rank 2"; a ! marks an edge that no printed band holds.
standard:
  npl: {2: 2, 5: 3, 8: 4, 12: 5}
  ldr: &ldr {75: 1, 85: 2, 100: 3, 120: 4}
  gcg: &gcg {1.5: 1, 2.5: 2, 3.5: 3, 4.5: 4}
  roa: &roa {1.5: 2, 1.25: 3, 0.5: 4, 0: 5}
  roe: &roe {20: 2, 12.5: 3, 5: 4, 0: 5}
  nim: &nim {3: 2, 2: 3, 1.5: 4, 1: 5}
  bopo: &bopo {83: 1, 85: 2, 87: 3, 89: 4}
  car: &car {12: 1, 9: 2, 8: 3, 6: 5}
putri-2022: {npl: {2: 2, 5: 3, 8: 4, 12: 5}, ldr: *ldr, gcg: *gcg, roa: *roa, nim: *nim, car: *car}
wirayogi-2023:
  npl: {2: 2, 5: 3, 8: 4, 11: 5!}
  ldr: *ldr
  gcg: *gcg
  roa: {2: 2, 1.25: 3, 0.5: 4, 0: 5}
  nim: *nim
  bopo: {94: 1, 95: 2, 96: 3, 97: 4}
  car: {12: 2, 9: 3, 8: 4, 6: 5}
khadijah-afifah:
  npl: {2: 2!, 5: 2, 8: 3, 12: 4}
  ldr: *ldr
  gcg: {1.5: 2!, 2.5: 3!, 3.5: 4!, 4.5: 5!}
  roa: *roa
  nim: *nim
  car: *car
fakhruddin-aji:
  npl: {2: 2, 5: 3, 8: 4, 11: 5}
  ldr: {75: 2!, 85: 2, 100: 3, 120: 4}
  gcg: *gcg
  roa: *roa
  roe: *roe
  nim: *nim
  bopo: *bopo
  car: *car
ruliana-2016:
  npl: {2: 2!, 5: 2, 8: 3, 12: 4}
  ldr: {75: 1, 85: 3!, 100: 3, 120: 4}
  gcg: *gcg
  roa: *roa
  nim: {3: 2, 2: 3, 1.5: 4, 1: 5!}
  car: {12: 2!, 9: 3, 8: 4, 6: 5}
rural:
  npl: {2: 2, 5: 3, 8: 4, 12: 5}
  ldr: *ldr
  gcg: *gcg
  roa: {2: 1, 1.5: 2, 1: 3, 0.5: 4}
  nim: {10: 1, 8: 2, 6: 3, 4: 4}
  bopo: {85: 1, 90: 2, 95: 3, 100: 4}
  car: {15: 1, 13: 2, 12: 3, 8: 4}
