"""Online map tiles. Nothing is fetched unless the user switches them on."""

import math
from collections import OrderedDict
from typing import Any

from PySide6.QtCore import QObject, QUrl, Signal
from PySide6.QtGui import QImage
from PySide6.QtNetwork import QNetworkAccessManager, QNetworkDiskCache, QNetworkRequest

import netdesign
from netdesign.files import home
from netdesign.messages import msg
from netdesign.views.frame import Frame

from ..preferences import recall
from .painting import Tile

USUAL_ADDRESS = "https://tile.openstreetmap.org/{z}/{x}/{y}.png"
_SIZE, _DEEPEST, _MOST_KEPT = 256, 19, 400
_AT_ONCE, _MOST_FAILURES = 2, 8  # After so many in a row, or a refusal, nothing more is asked for.
_REFUSALS = (403, 418, 429)
_TIMEOUT_MS = 15_000

Address = tuple[int, int, int]  # Zoom, column and row.


class Tiles(QObject):
    arrived = Signal()
    failed = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._images: OrderedDict[Address, QImage | None] = OrderedDict()
        self._waiting, self._under_way, self._failures = list[Address](), 0, 0
        self._network, cache = QNetworkAccessManager(self), QNetworkDiskCache(self)
        cache.setCacheDirectory(str(home() / "tiles"))
        self._network.setCache(cache)
        self._network.setTransferTimeout(_TIMEOUT_MS)

    def covering(self, frame: Frame) -> list[Tile]:
        """The tiles at hand. The others are asked for once, two at a time, and only while they are in view."""
        zoom = min(max(round(math.log2(360 * frame.scale / _SIZE)), 0), _DEEPEST)
        step = 360 / 2**zoom

        def numbers(middle: float, pixels: float) -> range:
            first, last = (int((180 + middle + side * pixels / frame.scale / 2) // step) for side in (-1, 1))
            return range(max(first, 0), min(last + 1, 2**zoom))

        found, self._waiting = [], []
        for x in numbers(frame.x, frame.width):
            for y in numbers(-frame.y, frame.height):
                if (zoom, x, y) not in self._images:
                    self._waiting.append((zoom, x, y))
                    continue
                self._images.move_to_end((zoom, x, y))
                if image := self._images[zoom, x, y]:
                    west, north = x * step - 180, 180 - y * step
                    found.append(((west, north - step, west + step, north), image))
        while len(self._images) > _MOST_KEPT:
            self._images.popitem(last=False)
        self._fetch_more()
        return found

    def _fetch_more(self) -> None:
        while self._waiting and self._under_way < _AT_ONCE and self._failures < _MOST_FAILURES:
            self._under_way += 1
            self._fetch(self._waiting.pop(0))

    def _fetch(self, address: Address) -> None:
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
        status = reply.attribute(reply.request().Attribute.HttpStatusCodeAttribute)
        image = image if status in (200, 304) else QImage()  # A refusal may come as a picture.
        self._under_way -= 1
        if status in _REFUSALS:
            self._failures = _MOST_FAILURES
        elif self._failures < _MOST_FAILURES:
            self._failures = self._failures + 1 if image.isNull() else 0
        self._fetch_more()
        if image.isNull():
            self.failed.emit(msg("The online map cannot be reached, so the offline one is shown."))
        else:
            self._images[address] = image
            self.arrived.emit()
