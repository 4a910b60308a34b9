"""Reading a Qt translation file."""

from pathlib import Path

from netdesign.files import resource

# The texts that are found in the source, those that it only puts together as it runs, and names.
FOUND, WORDS, PLACES, EXAMPLES = "netdesign", "words", "places", "examples"
Catalog = dict[str, dict[str, str]]  # By context and English text.


def catalog_file(code: str, ending: str = ".ts") -> Path:
    return resource("translations", f"netdesign_{code}{ending}")


def read_catalog(path: Path) -> Catalog:
    """A text that is not translated yet has an empty translation."""
    from xml.etree import ElementTree  # English starts without it.

    return {
        context.findtext("name", ""): {
            message.findtext("source", ""): message.findtext("translation", "") for message in context.iter("message")
        }
        for context in ElementTree.parse(path).iter("context")
    }


def message_key(text: str) -> str:
    """What "&Fixed cost…", "fixed cost" and "fixed_cost" share, so that one translation serves them all."""
    return text.replace("&", "").replace("_", " ").removesuffix("…").strip().lower()
