namespace Ks0108.Nano.Ui
{
    /// <summary>How far the user has come with an edit.</summary>
    internal enum EditStage
    {
        None,
        Changing,

        // The question at the end, with the answer that is marked.
        AboutToKeep,
        AboutToDiscard,
    }
}
