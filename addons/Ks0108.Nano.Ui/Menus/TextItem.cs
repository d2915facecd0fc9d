using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>A short text, which the user spells one character at a time.</summary>
    /// <remarks>
    /// The arrows choose a character, and Enter moves to the next. Choosing the end mark ends the text there.
    /// </remarks>
    public sealed class TextItem : EditableItem
    {
        private const string UsualAlphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._ ";
        private const int LongestText = 64;

        private readonly char[] _alphabet;
        private readonly char[] _text;
        private readonly char[] _draft;
        private int _length;
        private int _draftLength;
        private int _caret;
        private bool _isEndChosen;

        /// <summary>Makes a text.</summary>
        /// <param name="name">The text on the left.</param>
        /// <param name="text">The first value.</param>
        /// <param name="maxLength">The most characters, from 1 to 64.</param>
        /// <param name="alphabet">The characters to choose from. Null means A to Z, a to z, digits and "-._ ".</param>
        /// <exception cref="ArgumentException">A text is null or too long, or the alphabet is empty.</exception>
        public TextItem(string name, string text, int maxLength, string alphabet = null)
            : base(name)
        {
            _text = new char[Check.InRange(maxLength, 1, LongestText, nameof(maxLength))];
            _draft = new char[maxLength];
            _alphabet = (alphabet ?? UsualAlphabet).ToCharArray();
            if (_alphabet.Length == 0)
            {
                throw new ArgumentException("The alphabet needs a character.");
            }

            Text = text;
        }

        /// <summary>Gets or sets the text. Getting it makes a new string, which <see cref="CopyTo"/> avoids.</summary>
        /// <exception cref="ArgumentException">The value is null or too long.</exception>
        public string Text
        {
            get => new(_text, 0, _length);
            set
            {
                int length = (value ?? throw new ArgumentNullException(nameof(Text))).Length;
                if (length > _text.Length)
                {
                    throw new ArgumentException("The text has more than " + _text.Length.ToString() + " characters.");
                }

                IsChanged |= length != _length;
                _length = length;
                for (int index = 0; index < length; index++)
                {
                    char character = value[index];
                    IsChanged |= character != _text[index];
                    _text[index] = character;
                }
            }
        }

        internal override Mark Mark => Stage == EditStage.Changing && _isEndChosen ? Mark.EndOfText : base.Mark;

        internal override int Caret => _caret;

        internal override bool IsDraftNew
        {
            get
            {
                bool isNew = _draftLength != _length;
                for (int index = 0; !isNew && index < _length; index++)
                {
                    isNew = _draft[index] != _text[index];
                }

                return isNew;
            }
        }

        /// <summary>Copies the text into an array.</summary>
        /// <param name="buffer">The array.</param>
        /// <param name="start">The index for the first character.</param>
        /// <returns>The index after the last character.</returns>
        /// <exception cref="ArgumentException">The array is null, or the text does not fit.</exception>
        public int CopyTo(char[] buffer, int start)
        {
            if (buffer == null || start < 0 || _length > buffer.Length - start)
            {
                throw new ArgumentException("The text must fit the array.");
            }

            Array.Copy(_text, 0, buffer, start, _length);
            return start + _length;
        }

        internal override char[] FormatValue(out int length)
        {
            length = Stage == EditStage.None ? _length : _isEndChosen ? _caret : _draftLength;
            return Stage == EditStage.None ? _text : _draft;
        }

        internal override void StartDraft()
        {
            Array.Copy(_text, _draft, _length);
            _draftLength = _length;
            _caret = 0;
            _isEndChosen = _length == 0;
        }

        internal override void StepDraft(int direction)
        {
            // The end mark comes after the alphabet. A character that is not in the alphabet steps as if from there.
            int end = _alphabet.Length;
            int choice = _isEndChosen ? end : 0;
            while (choice < end && _alphabet[choice] != _draft[_caret])
            {
                choice++;
            }

            choice = (choice + direction + end + 1) % (end + 1);
            _isEndChosen = choice == end;
            if (!_isEndChosen)
            {
                _draft[_caret] = _alphabet[choice];
                _draftLength = Numbers.Max(_draftLength, _caret + 1);
            }
        }

        internal override bool AdvanceDraft()
        {
            if (_isEndChosen || ++_caret == _draft.Length)
            {
                _draftLength = _caret;
                return true;
            }

            _isEndChosen = _caret == _draftLength;
            return false;
        }

        internal override void KeepDraft()
        {
            Array.Copy(_draft, _text, _draftLength);
            _length = _draftLength;
        }
    }
}
