"""What rules out every plan."""

from collections.abc import Iterator

from netdesign.errors import Finding
from netdesign.messages import msg
from netdesign.studies.shipping.problem import ShippingProblem


def obstacles(problem: ShippingProblem) -> Iterator[Finding]:
    """The ports whose initial stock overflows, which no delivery mends."""
    ports = problem.ports
    for site in ports.site[ports.initial - ports.need[:, 1] > ports.capacity + problem.fleet.tolerance]:
        place = problem.inputs.places[site]
        message = msg(
            "{site} ends day 1 above its capacity with no delivery at all. Lower its initial stock.", site=place.name
        )
        yield Finding(message, "", "infeasible", "storage", site=place.id)
