"""Splits a MOBILE6 input deck into commands, and settles what each label means."""

import re
from dataclasses import dataclass
from difflib import get_close_matches

from mobiletox.errors import InputError, Message, Problem, some
from mobiletox.tables.opening import Opened

# The commands that mobiletox reads. A word may be cut anywhere after its capitals.
_FORMS = [
    "RUN DATa", "SCEnario RECord", "END OF RUN", "FUEl RVP", "MIN/MAX TEMperatures",
    "HOUrly TEMperatures", "NO Weathered RVP", "EXPRess HC AS TOG", "EXPRess HC AS VOC",
    "EXPRess HC AS THC", "EXPRess HC AS NMHC", "EXPRess HC AS NMOG", "CALendar YEAr",
    "EVAluation MONth", "GAS AROmatic%", "GAS OLEfin%", "GAS BENzene%", "E200", "E300",
    "OXYgenate", "RVP OXY WAIver", "ADDitional HAPs", "OXYgenated FUEls", "FUEl PROgram",
    "SULfur CONtent",
]  # fmt: skip
LABELS = [form.upper() for form in _FORMS]
# How MOBILE6's other commands begin. None of them changes a fuel.
_OTHERS = re.compile(
    r"MOBILE6|POL|PART|AIR TOX|REP|SPR|NO |DATA|WITH F|DAI|AGG|EMI|EXPA|ALT|ABS|REL|BAR|CLO|PEA|SUN"
    r"|REG|DIE|MILE|NGV|VMT|SPE|AVE|STA|SOA|HOT|DIU|WE |ANT|I/M|SEA|REB|T2 |94\+|IDL|MPG"
)
OXYGENATES = {
    "MTBE": "mtbe",
    "ETBE": "etbe",
    "ETOH": "ethanol",
    "ETHANOL": "ethanol",
    "TAME": "tame",
}
_LABEL_WIDTH = 19


@dataclass
class Command:
    line: int
    label: str
    data: list[str]


def _full_label(typed: str) -> str:
    words = typed.upper().split()
    for label in _FORMS:
        forms = label.split()
        if len(forms) == len(words) and all(
            form.upper().startswith(word) and word.startswith(re.sub("[a-z%]", "", form))
            for form, word in zip(forms, words, strict=True)
        ):
            return label.upper()
    return " ".join(words)


def _split(line: str) -> tuple[str, str]:
    """The label and the data. MOBILE6 goes by column, so a colon may be missing."""
    label, colon, data = line.partition(":")
    if colon and len(label.strip()) <= 30:
        return label, data
    words = line.split()
    for size in range(min(len(words), 4), 0, -1):
        if _full_label(" ".join(words[:size])) in LABELS:
            return " ".join(words[:size]), " ".join(words[size:])
    return line[:_LABEL_WIDTH], line[_LABEL_WIDTH:]


def _meant(label: str) -> str | None:
    shortened = {name[: max(len(label), 8)]: name for name in LABELS}
    close = get_close_matches(label, shortened, n=1, cutoff=0.8)
    return shortened[close[0]] if close else None


def read_commands(opened: Opened) -> list[Command]:
    commands: list[Command] = []
    for number, line in opened.text.lines():
        if not line.strip() or line.lstrip()[0] in "*>":
            continue
        typed, data = _split(line)
        label = _full_label(typed)
        is_label = re.match(r"\s{0,4}[A-Za-z]", typed) or (":" in line and label[:1].isalpha())
        if label in LABELS or (is_label and label.split()[0] not in OXYGENATES):
            commands.append(Command(number, label, [data.strip()]))
        elif commands:
            commands[-1].data.append(line.strip().removeprefix(":").strip())
    others = [each for each in commands if each.label not in LABELS]
    if others:
        listed = some(dict.fromkeys(each.label for each in others), 100)
        opened.log.add_fact(opened.name, "skipped", f"the commands {listed}")
    unknown = [each for each in others if not _OTHERS.match(each.label)]
    if misspelt := [(each, meant) for each in unknown if (meant := _meant(each.label))]:
        raise InputError(
            [
                Problem(
                    opened.name,
                    each.line,
                    None,
                    each.label,
                    Message("deck_command_misspelt", meant=meant),
                )
                for each, meant in misspelt
            ]
        )
    if unknown:
        lines = {each.line: each.label for each in unknown}
        opened.log.say(Message("deck_lines_skipped", file=opened.name, lines=lines))
    return commands
