"""Online map tiles. Nothing is fetched unless the user switches them on."""

import math
from collections import OrderedDict
from typing import Any

from PySide6.QtCore import QObject, QUrl, Signal
from PySide6.QtGui import QImage

import netdesign
from netdesign.views.frame import Frame
from netdesign.views.scene import SceneLayer

from ..preferences import home, recall
from .painting import Tile

USUAL_ADDRESS = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
LAYER = SceneLayer("tiles", "Online map", credit="Tiles: © OpenStreetMap contributors")
_SIZE, _DEEPEST, _MOST_KEPT = 256, 19, 400
_TIMEOUT_MS = 15_000

Address = tuple[int, int, int]  # Zoom, column and row.


class Tiles(QObject):
    arrived = Signal()
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        from PySide6.QtNetwork import QNetworkAccessManager, QNetworkDiskCache

        super().__init__(parent)
        self._images: OrderedDict[Address, QImage | None] = OrderedDict()
        self._network, cache = QNetworkAccessManager(self), QNetworkDiskCache(self)
        cache.setCacheDirectory(str(home() / "tiles"))
        self._network.setCache(cache)
        self._network.setTransferTimeout(_TIMEOUT_MS)

    def covering(self, frame: Frame) -> list[Tile]:
        """The tiles at hand. The others are asked for, once."""
        zoom = min(max(round(math.log2(360 * frame.scale / _SIZE)), 0), _DEEPEST)
        step = 360 / 2**zoom

        def numbers(middle: float, pixels: float) -> range:
            first, last = (int((180 + middle + side * pixels / frame.scale / 2) // step) for side in (-1, 1))
            return range(max(first, 0), min(last + 1, 2**zoom))

        found = []
        for x in numbers(frame.x, frame.width):
            for y in numbers(-frame.y, frame.height):
                if (zoom, x, y) not in self._images:
                    self._fetch((zoom, x, y))
                self._images.move_to_end((zoom, x, y))
                if image := self._images[zoom, x, y]:
                    west, north = x * step - 180, 180 - y * step
                    found.append(((west, north - step, west + step, north), image))
        while len(self._images) > _MOST_KEPT:
            self._images.popitem(last=False)
        return found

    def _fetch(self, address: Address) -> None:
        from PySide6.QtNetwork import QNetworkRequest

        url = recall("tile_address", USUAL_ADDRESS)
        for name, number in zip("zxy", address, strict=True):
            url = url.replace(f"{{{name}}}", str(number))
        request = QNetworkRequest(QUrl(url))
        request.setHeader(QNetworkRequest.KnownHeaders.UserAgentHeader, f"netdesign/{netdesign.__version__}")
        self._images[address] = None
        reply = self._network.get(request)
        reply.finished.connect(lambda: self._receive(address, reply))

    def _receive(self, address: Address, reply: Any) -> None:
        image = QImage.fromData(reply.readAll())
        reply.deleteLater()
        if image.isNull():
            self.failed.emit("The online map cannot be reached, so the offline one is shown.")
        else:
            self._images[address] = image
            self.arrived.emit()
