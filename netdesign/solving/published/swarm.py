"""Standard PSO 2011, which pymoo lacks: random informants, and steps that favour no axis."""

from collections.abc import Iterator

import numpy as np

from netdesign.solving.published.fitness import Fitness
from netdesign.solving.published.methods import Parameters

_INFORMED = 3  # By each particle, besides itself.
_REBOUND = -0.5


def spso(fitness: Fitness, given: Parameters, seed: int) -> Iterator[None]:
    random, highest, size = np.random.default_rng(seed), fitness.decoder.highest, int(given["members"])
    everyone = np.arange(size)

    def scores(places: np.ndarray) -> list[tuple[float, float]]:
        faults, aims = fitness.score(places)
        return list(zip(faults.tolist(), aims[:, 0].tolist(), strict=True))

    place = random.random((size, len(highest))) * highest
    speed = random.random(place.shape) * highest - place
    best_place, best, has_gained = place.copy(), scores(place), False
    while True:
        yield
        if not has_gained:
            informs = np.eye(size, dtype=bool)
            informs[everyone[:, None], random.integers(size, size=(size, _INFORMED))] = True
        ranked = np.array(sorted(everyone, key=best.__getitem__))
        leader = ranked[informs[ranked].argmax(axis=0)]
        own, told = given["c1"] * (best_place - place), given["c2"] * (best_place[leader] - place)
        to_centre = np.where((leader == everyone)[:, None], own / 2, (own + told) / 3)
        direction = random.normal(size=place.shape)
        radius = np.linalg.norm(to_centre, axis=1) * random.random(size) / np.linalg.norm(direction, axis=1)
        speed = given["inertia"] * speed + to_centre + direction * radius[:, None]
        place = np.clip(moved := place + speed, 0, highest)
        speed[place != moved] *= _REBOUND
        record = min(best)
        for particle, score in enumerate(scores(place)):
            if score < best[particle]:
                best[particle], best_place[particle] = score, place[particle]
        has_gained = min(best) < record
