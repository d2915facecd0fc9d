namespace Ks0108.Nano.Ui
{
    /// <summary>What each key does in a menu. It knows where the user is, and draws nothing.</summary>
    internal sealed class MenuNavigator
    {
        /// <summary>The menu or submenu that is open, or null.</summary>
        public Menu Menu;

        /// <summary>How many items are on the screen at once.</summary>
        public int RowCount = 1;

        public bool HasBackKey;

        private readonly bool _canClose;
        private EditableItem _edited;

        /// <param name="canClose">Whether the user may leave the outermost menu.</param>
        public MenuNavigator(bool canClose) => _canClose = canClose;

        public bool CanLeave => _canClose || Menu.Parent != null;

        public void Enter(Menu menu)
        {
            menu.Parent = Menu;
            menu.Cursor = 0;
            menu.FirstRow = 0;
            Menu = menu;
        }

        public void Close()
        {
            SetStage(EditStage.None);
            Menu = null;
        }

        public void Edit(EditableItem item)
        {
            _edited = item;
            SetStage(EditStage.Changing);
        }

        public void Handle(Key key)
        {
            if (_edited != null)
            {
                HandleInEdit(key);
            }
            else if (key == Key.Back || (key == Key.Enter && Menu.Cursor == Menu.TitleRow))
            {
                Menu = CanLeave ? Menu.Parent : Menu;
            }
            else if (key == Key.Enter)
            {
                Menu.Items[Menu.Cursor].Activate(this);
            }
            else
            {
                int cursor = Menu.Cursor + (key == Key.Down || key == Key.Right ? 1 : -1);
                if (cursor < Menu.Items.Length && cursor >= (CanLeave ? Menu.TitleRow : 0))
                {
                    Menu.Cursor = cursor;
                }
            }

            ScrollToCursor();
        }

        /// <summary>Scrolls as little as shows the cursor, and leaves no row empty that an item could fill.</summary>
        public void ScrollToCursor()
        {
            Menu menu = Menu;
            if (menu != null)
            {
                int lastPossible = Numbers.Min(menu.Cursor, menu.Items.Length - RowCount);
                int firstPossible = Numbers.Max(menu.Cursor - RowCount + 1, 0);
                menu.FirstRow = Numbers.Max(firstPossible, Numbers.Min(menu.FirstRow, lastPossible));
            }
        }

        private void HandleInEdit(Key key)
        {
            EditableItem item = _edited;
            if (key == Key.Back || (key == Key.Enter && item.Stage == EditStage.AboutToDiscard))
            {
                SetStage(EditStage.None);
            }
            else if (item.Stage != EditStage.Changing)
            {
                if (key == Key.Enter)
                {
                    Keep();
                }
                else
                {
                    SetStage(item.Stage == EditStage.AboutToKeep ? EditStage.AboutToDiscard : EditStage.AboutToKeep);
                }
            }
            else if (key != Key.Enter)
            {
                item.StepDraft(key == Key.Up || key == Key.Right ? 1 : -1);
            }
            else if (item.AdvanceDraft())
            {
                if (HasBackKey || !item.IsDraftNew)
                {
                    Keep();
                }
                else
                {
                    SetStage(EditStage.AboutToKeep);
                }
            }

            item.IsChanged = true;
        }

        /// <summary>The edit is over before the user's code runs, which may close the menu or throw.</summary>
        private void Keep()
        {
            EditableItem item = _edited;
            SetStage(EditStage.None);
            if (item.IsDraftNew)
            {
                item.KeepDraft();
                item.Changed?.Invoke();
            }
        }

        private void SetStage(EditStage stage)
        {
            if (_edited != null)
            {
                _edited.Stage = stage;
                _edited.IsChanged = true;
                _edited = stage == EditStage.None ? null : _edited;
            }
        }
    }
}
