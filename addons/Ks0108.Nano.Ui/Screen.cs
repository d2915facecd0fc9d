using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>
    /// Widgets, a menu and message boxes on a canvas. Set values, post keys, and call <see cref="Update"/> and the
    /// display's Flush in your loop.
    /// </summary>
    /// <remarks>
    /// It takes the whole canvas. <see cref="Post"/> may be called from any thread. All else, the widgets and the menu
    /// items included, belongs to the thread that updates.
    /// </remarks>
    public sealed class Screen
    {
        /// <summary>The most keys that can wait for an update.</summary>
        public const int MaxWaitingKeys = 64;

        private readonly Canvas _canvas;
        private readonly KeyQueue _keys = new();
        private readonly MessageStack _messages = new();
        private readonly MenuNavigator _navigator;
        private readonly MenuView _menuView;
        private readonly WidgetStack _stack;
        private readonly int _widgetCount;
        private Menu _menu;
        private MonoFont _font;
        private MonoFont _titleFont;
        private DisplayRotation _rotation;

        /// <summary>Makes a screen, which draws nothing until it is updated.</summary>
        /// <param name="canvas">A display, or any other canvas.</param>
        /// <param name="widgets">
        /// What it shows while its menu is closed. Later ones lie on top. With none, the menu is always open.
        /// </param>
        /// <exception cref="ArgumentException">The canvas or a widget is null.</exception>
        public Screen(Canvas canvas, params Widget[] widgets)
        {
            _canvas = canvas ?? throw new ArgumentNullException(nameof(canvas));
            Check.Elements(widgets, nameof(widgets));
            _widgetCount = widgets.Length;
            _navigator = new MenuNavigator(_widgetCount != 0);
            _menuView = new MenuView(canvas, _navigator);
            var layers = new Widget[_widgetCount + 2];
            Array.Copy(widgets, layers, _widgetCount);
            layers[_widgetCount] = _menuView;
            layers[_widgetCount + 1] = new MessageView(_messages);
            _stack = new WidgetStack(canvas, layers);
            Font = canvas.Font;
        }

        /// <summary>Gets or sets the menu that Enter opens, or null. Setting another closes the old one.</summary>
        public Menu Menu
        {
            get => _menu;
            set
            {
                if (value != _menu)
                {
                    _menu = value;
                    IsMenuOpen = false;
                    _menuView.Request(Redraw.Box);
                }
            }
        }

        /// <summary>
        /// Gets or sets whether the menu is open. It opens on its first item, and closing it cancels an edit.
        /// </summary>
        public bool IsMenuOpen
        {
            get => _navigator.Menu != null;
            set
            {
                if (!value)
                {
                    _navigator.Close();
                }

                if ((value || _widgetCount == 0) && !IsMenuOpen && _menu != null)
                {
                    _navigator.Enter(_menu);
                }
            }
        }

        /// <summary>
        /// Gets or sets whether the device can post <see cref="Key.Back"/>. While it is false, as it is at first, an
        /// edit ends with a choice between keeping and discarding, so that three buttons can cancel it.
        /// </summary>
        public bool HasBackKey
        {
            get => _navigator.HasBackKey;
            set => _navigator.HasBackKey = value;
        }

        /// <summary>
        /// Gets or sets the font of menus, message boxes and widgets that have none. At first it is the canvas's.
        /// </summary>
        /// <exception cref="ArgumentNullException">The value is null.</exception>
        public MonoFont Font
        {
            get => _font;
            set
            {
                if ((value ?? throw new ArgumentNullException(nameof(Font))) != _font)
                {
                    _font = value;
                    Invalidate();
                }
            }
        }

        /// <summary>Gets or sets the font of menus' titles. At first it is null, which means <see cref="Font"/>.</summary>
        public MonoFont TitleFont
        {
            get => _titleFont;
            set
            {
                if (value != _titleFont)
                {
                    _titleFont = value;
                    Invalidate();
                }
            }
        }

        /// <summary>
        /// Gets or sets what is called for a key while no menu or message box is open, but for the Enter that opens the
        /// menu.
        /// </summary>
        public KeyHandler KeyPressed { get; set; }

        /// <summary>Leaves a key for the next update. Any thread may call it.</summary>
        /// <param name="key">The key.</param>
        /// <returns>False if <see cref="MaxWaitingKeys"/> are waiting already. This key is then dropped.</returns>
        /// <exception cref="ArgumentOutOfRangeException">The value is none of the keys.</exception>
        public bool Post(Key key) => key >= Key.Up && key <= Key.Back
            ? _keys.TryAdd(key)
            : throw new ArgumentOutOfRangeException(nameof(key), "Must be one of the six keys.");

        /// <summary>
        /// Lays a message box over the screen, and over any other that is open. It returns at once. Showing one that is
        /// open already does nothing.
        /// </summary>
        /// <param name="message">The message box.</param>
        /// <exception cref="ArgumentNullException">The message box is null.</exception>
        public void Show(MessageBox message) => _messages.Add(message ?? throw new ArgumentNullException(nameof(message)));

        /// <summary>Takes a message box away without an answer, if it is open.</summary>
        /// <param name="message">The message box.</param>
        /// <exception cref="ArgumentNullException">The message box is null.</exception>
        public void Hide(MessageBox message) =>
            _messages.Remove(message ?? throw new ArgumentNullException(nameof(message)));

        /// <summary>Makes the next update draw everything. Call it after something else has used the canvas.</summary>
        public void Invalidate()
        {
            _rotation = _canvas.Rotation;
            _menuView.Arrange(_canvas, _font, _titleFont ?? _font);
            _stack.Invalidate();
        }

        /// <summary>
        /// Acts on the keys that are waiting, calls your handlers, and draws what changed. It never waits, and it leaves
        /// the flush to you.
        /// </summary>
        public void Update()
        {
            FollowRotation();

            // Keys that come meanwhile wait for the next update, so that a stream of them cannot hold up the loop.
            for (int left = _keys.Count; left > 0 && _keys.Count > 0; left--)
            {
                Handle(_keys.Take());
                FollowRotation();
            }

            bool isMenuOpen = IsMenuOpen;
            _menuView.IsVisible = isMenuOpen;
            _stack.Update(isMenuOpen ? _widgetCount : 0, _font);
        }

        private void FollowRotation()
        {
            if (_canvas.Rotation != _rotation)
            {
                Invalidate();
            }
        }

        private void Handle(Key key)
        {
            if (_messages.Top != null)
            {
                _messages.Handle(key);
            }
            else if (IsMenuOpen)
            {
                _navigator.Handle(key);
            }
            else if (key == Key.Enter && _menu != null)
            {
                IsMenuOpen = true;
            }
            else
            {
                KeyPressed?.Invoke(key);
            }
        }
    }
}
