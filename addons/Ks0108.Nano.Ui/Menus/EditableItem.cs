using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>
    /// An item whose value the user edits. The edit works on a draft, so the program sees no value until it is kept.
    /// </summary>
    public abstract class EditableItem : MenuItem
    {
        /// <summary>The <see cref="Caret"/> of a value that the keys change as a whole.</summary>
        internal const int WholeValue = -1;

        internal EditStage Stage;

        private protected EditableItem(string name)
            : base(name)
        {
        }

        /// <summary>Gets or sets what is called after the user has kept a new value.</summary>
        public Action Changed { get; set; }

        internal override Mark Mark =>
            Stage == EditStage.AboutToKeep ? Mark.Keep : Stage == EditStage.AboutToDiscard ? Mark.Discard : Mark.None;

        /// <summary>The index of the character that the keys change.</summary>
        internal virtual int Caret => WholeValue;

        internal abstract bool IsDraftNew { get; }

        internal sealed override void Activate(MenuNavigator navigator)
        {
            StartDraft();
            navigator.Edit(this);
        }

        internal abstract void StartDraft();

        /// <summary>Moves the draft up by 1 or down by -1.</summary>
        internal abstract void StepDraft(int direction);

        /// <summary>Does what Enter does in an edit, and says whether the draft is complete.</summary>
        internal virtual bool AdvanceDraft() => true;

        internal abstract void KeepDraft();
    }
}
