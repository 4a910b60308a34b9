"""The atlas, roads, distances, exposure and the risk grid."""
