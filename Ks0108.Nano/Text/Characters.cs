using System;

namespace Ks0108.Nano
{
    /// <summary>
    /// Text travels as a string and a char[], one of them null, with an index and an end: nanoCLR has no spans, and
    /// would allocate a struct.
    /// </summary>
    internal static class Characters
    {
        internal const int FirstSurrogate = 0xD800;
        internal const int LastSurrogate = 0xDFFF;

        internal static int LengthOf(string text) =>
            (object)text == null ? throw new ArgumentNullException(nameof(text)) : text.Length;

        internal static int EndOf(char[] text, int start, int count)
        {
            if (text == null)
            {
                throw new ArgumentNullException(nameof(text));
            }

            if (start < 0 || count < 0 || count > text.Length - start)
            {
                throw new ArgumentOutOfRangeException(nameof(count), "The characters must lie within the array.");
            }

            return start + count;
        }

        /// <summary>
        /// Whether the character at an index is the second half of a pair that <paramref name="first"/> began.
        /// </summary>
        internal static bool EndsPair(int first, string text, char[] characters, int index, int end) =>
            index < end && IsPair(first, characters != null ? characters[index] : text[index]);

        // Either kind of surrogate ends a pair, because nanoCLR's strings give the high half at both indexes.
        internal static bool IsPair(int first, int second) =>
            (first & 0xFC00) == FirstSurrogate && (second & 0xF800) == FirstSurrogate;
    }
}
