"""A plan for geopandas, networkx and folium."""

from typing import TYPE_CHECKING

from netdesign.api.arguments import run_and_plan
from netdesign.errors import InputError
from netdesign.exporting.formats import map_scene
from netdesign.language.current import Language, speaking
from netdesign.project.model import Project
from netdesign.project.run import Run
from netdesign.views.results import Focus

if TYPE_CHECKING:
    import folium
    import geopandas
    import networkx as nx


def layers(
    project: Project, run: Run | str | None = None, *, plan: int | None = None
) -> dict[str, "geopandas.GeoDataFrame"]:
    """The sites, the plan's pipelines and routes, and the project's own map layers, by name and in WGS 84."""
    from netdesign.exporting.gis import layer_frames

    return layer_frames(project, *run_and_plan(project, run, plan))


def graph(
    project: Project,
    run: Run | str | None = None,
    *,
    plan: int | None = None,
    product: str | None = None,
    mode: str | None = None,
) -> "nx.DiGraph":
    """The plan's flows: a node for each site, and an edge for each direction in which something is carried."""
    from netdesign.exporting.graph import flow_graph

    chosen, number = run_and_plan(project, run, plan)
    if chosen is None:
        raise InputError("The project has no run. Pass the one that netdesign.solve returns.")
    return flow_graph(chosen, chosen.plans[number], product, mode)


def web_map(
    project: Project,
    run: Run | str | None = None,
    *,
    plan: int | None = None,
    product: str | None = None,
    day: int | None = None,
    language: str = "en",
    digits: str | None = None,
) -> "folium.Map":
    """The interactive map that an HTML export holds, to show in a notebook or to add to."""
    from netdesign.exporting.web_page import web_page

    chosen, number = run_and_plan(project, run, plan)
    with speaking(Language.of(language, digits), project.first_day):
        return web_page(*map_scene(project, chosen, number, Focus(product, day)))
