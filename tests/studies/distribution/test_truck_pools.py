import numpy as np

from netdesign.studies.distribution.truck_pools import fill_pools, hand_out


def test_trucks_are_cleaned_as_seldom_as_their_pools_say():
    random = np.random.default_rng(0)
    for _ in range(200):
        loads = sorted(map(tuple, random.integers((1, 1, 0), (9, 4, 3), (25, 3)).tolist()))
        in_use = np.zeros((3, 12))
        for day, busy, product in loads:
            in_use[product, day : day + busy] += 1
        count, last = float(in_use.sum(axis=0).max() + random.integers(2)), {}
        handed = hand_out(loads, in_use, count)
        for (day, busy, product), (unit, is_cleaned) in zip(loads, handed, strict=True):
            free_on, carried = last.get(unit, (0, product))
            assert (free_on <= day, is_cleaned, unit <= count) == (True, carried != product, True)
            last[unit] = day + busy, product
        assert sum(is_cleaned for _, is_cleaned in handed) == fill_pools(in_use, count, np.zeros_like(in_use))
