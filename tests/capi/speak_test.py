"""Runs the example speak.c, whose path is the argument, and listens to what espeak-ng makes."""

import array
import re
import subprocess
import sys
import tempfile
import unittest
import wave
from pathlib import Path

SPEAK = sys.argv.pop(1)

# espeak-ng's pitch numbers for a stressed syllable. A third tone is low unless it ends a clause.
TONES = {"55": 1, "35": 2, "21": 3, "214": 3, "51": 4, "53": 4}


def heard(trace: str) -> list[tuple[str, int]]:
    """The phonemes and the tone of each syllable in espeak-ng's trace."""
    syllables = []
    for syllable in trace.replace("_|", " ").split():
        pitch = re.sub(r"\D", "", syllable)
        phonemes = re.sub(r"[\d']", "", syllable).replace("a", "A")  # Two shades of one vowel.
        syllables.append((phonemes, TONES[pitch] if "'" in syllable else 5))
    return syllables


class SpeakTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.path = Path(folder.name) / "speech.wav"

    def speak(self, text: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([SPEAK, text, self.path], capture_output=True, encoding="utf-8")

    def seconds_of_sound(self) -> float:
        with wave.open(str(self.path)) as file:
            self.assertEqual((file.getnchannels(), file.getsampwidth()), (1, 2))
            self.assertEqual(self.path.stat().st_size, 44 + 2 * file.getnframes())
            samples = array.array("h", file.readframes(file.getnframes()))
            step = file.getframerate() // 100
        return sum(max(samples[at:at + step]) > 500 for at in range(0, len(samples), step)) / 100

    def test_espeak_says_our_syllables_and_tones(self) -> None:
        # With sandhi, neutral tones, a digit and polyphones.
        result = self.speak("老鼠的2个行长不去银行。")
        self.assertEqual(result.returncode, 0, result.stderr)
        ours, trace = result.stdout.split("\n", 1)
        self.assertEqual(ours, "lao2 shu3 de5 liang3 ge5 hang2 zhang3 bu2 qu4 yin2 hang2.")
        self.assertEqual(heard(trace), [
            ("lAu", 2), ("s.u", 3), ("t@", 5), ("liAN", 3), ("ko-", 5), ("XAN", 2), ("ts.AN", 3),
            ("pu", 2), ("tS;hy", 4), ("jin", 2), ("XAN", 2),
        ])
        self.assertGreater(self.seconds_of_sound(), 1.5)

    def test_an_empty_text_is_silence(self) -> None:
        self.assertEqual(self.speak("").returncode, 0)
        self.assertEqual(self.seconds_of_sound(), 0)

    def test_what_is_not_said_is_reported(self) -> None:
        self.assertIn("cannot say 한", self.speak("书한").stderr)

    def test_an_unwritable_file_fails(self) -> None:
        self.path /= "speech.wav"
        result = self.speak("书")
        self.assertEqual(result.returncode, 1)
        self.assertIn(str(self.path), result.stderr)


if __name__ == "__main__":
    unittest.main()
