using System;
using nanoFramework.TestFramework;
using static Ks0108.Nano.Tests.CanvasPictures;

namespace Ks0108.Nano.Tests
{
    [TestClass]
    public class ShapeTests
    {
        [TestMethod]
        public static void Pixels_turn_on_turn_off_and_flip()
        {
            Canvas canvas = NewCanvas();
            canvas.DrawHorizontalLine(0, 0, 3);

            canvas.DrawPixel(0, 0, DrawMode.Off);
            canvas.DrawPixel(2, 0, DrawMode.Invert);
            canvas.DrawPixel(3, 0, DrawMode.Invert);
            canvas.DrawPixel(0, 1);

            canvas.ShouldShow(
                ".#.#",
                "#...");
        }

        [TestMethod]
        public static void Rectangle_is_clipped_at_the_left_edge()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawRectangle(-1, 0, 4, 3);

            canvas.ShouldShow(
                "###",
                "..#",
                "###");
        }

        [TestMethod]
        public static void A_fill_crosses_a_page_boundary_and_inverts()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawFilledRectangle(0, 6, 10, 4);
            canvas.DrawFilledRectangle(2, 7, 3, 2, DrawMode.Invert);

            canvas.ShouldShow(
                "..........",
                "..........",
                "..........",
                "..........",
                "..........",
                "..........",
                "##########",
                "##...#####",
                "##...#####",
                "##########");
        }

        [TestMethod]
        public static void Lines_include_both_ends()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawLine(6, 2, 0, 0);
            canvas.DrawLine(0, 5, 1, 2);

            canvas.ShouldShow(
                "##.....",
                "..###..",
                ".#...##",
                ".#.....",
                "#......",
                "#......");
        }

        [TestMethod]
        public static void A_line_between_the_extremes_of_an_int_crosses_the_clip()
        {
            Canvas canvas = NewCanvas();
            canvas.SetClip(0, 0, 4, 4);

            canvas.DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue);
            canvas.DrawLine(int.MinValue, 1, int.MaxValue, 2);

            canvas.ShouldShow(
                "#...",
                ".#..",
                "####",
                "...#");
        }

        [TestMethod]
        public static void Circles_are_round_and_centred_on_a_dot()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawCircle(3, 3, 3);
            canvas.DrawFilledCircle(10, 3, 2);

            canvas.ShouldShow(
                "..###........",
                ".#...#...###.",
                "#.....#.#####",
                "#.....#.#####",
                "#.....#.#####",
                ".#...#...###.",
                "..###........");
        }

        [TestMethod]
        public static void An_inverted_ellipse_touches_each_dot_once()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawEllipse(5, 2, 5, 2, DrawMode.Invert);

            canvas.ShouldShow(
                "...#####...",
                ".##.....##.",
                "#.........#",
                ".##.....##.",
                "...#####...");
        }

        [TestMethod]
        public static void The_largest_circle_is_flat_on_top_and_a_larger_one_is_refused()
        {
            Canvas canvas = NewCanvas();
            canvas.SetClip(0, 0, 4, 4);

            canvas.DrawCircle(0, Canvas.MaxRadius + 1, Canvas.MaxRadius);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => canvas.DrawCircle(0, 0, 10001));

            canvas.ShouldShow(
                "....",
                "####");
        }

        [TestMethod]
        public static void A_corner_radius_shrinks_to_fit()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawRoundedRectangle(0, 0, 8, 5, int.MaxValue);
            canvas.DrawFilledRoundedRectangle(9, 0, 4, 4, 1);

            canvas.ShouldShow(
                ".######...##.",
                "#......#.####",
                "#......#.####",
                "#......#..##.",
                ".######......");
        }

        [TestMethod]
        public static void An_inverted_triangle_keeps_its_corners()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawTriangle(3, 0, 0, 3, 6, 3, DrawMode.Invert);
            canvas.DrawFilledTriangle(8, 0, 8, 3, 11, 3, DrawMode.Invert);

            canvas.ShouldShow(
                "...#....#...",
                "..#.#...##..",
                ".#...#..###.",
                "#######.####");
        }

        [TestMethod]
        public static void An_arc_goes_clockwise_from_three_oclock_and_has_both_ends()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawArc(3, 3, 3, 90, 270);
            canvas.DrawFilledArc(11, 3, 3, 0, -135, DrawMode.Invert);

            canvas.ShouldShow(
                "..###.....###..",
                ".#...#...#####.",
                "#.....#...#####",
                "#.....#....####",
                "#..............",
                ".#.............",
                "..##...........");
        }

        [TestMethod]
        public static void A_radial_line_ends_on_the_nearest_dots()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawRadialLine(5, 3, 2, 5, 210);
            canvas.DrawRadialLine(5, 3, 2, 5, -30);

            canvas.ShouldShow(
                ".#.......#",
                "..#.....#.",
                "...#...#..");
        }

        [TestMethod]
        public static void A_concave_polygon_is_filled_with_each_dot_once()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawFilledPolygon(new[] { 0, 0, 3, 3, 6, 0, 6, 4, 0, 4 }, DrawMode.Invert);

            canvas.ShouldShow(
                "#.....#",
                "##...##",
                "###.###",
                "#######",
                "#######");
        }

        [TestMethod]
        public static void Bad_arcs_and_polygons_are_refused()
        {
            Canvas canvas = NewCanvas();

            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => canvas.DrawArc(0, 0, 10001, 0, 90));
            Assert.ThrowsException(
                typeof(ArgumentOutOfRangeException), () => canvas.DrawRadialLine(0, 0, -10001, 5, 90));
            Assert.ThrowsException(typeof(ArgumentNullException), () => canvas.DrawPolygon(null));
            Assert.ThrowsException(typeof(ArgumentException), () => canvas.DrawFilledPolygon(new int[5]));
        }

        [TestMethod]
        public static void Scrolling_moves_a_region_and_clears_what_it_leaves()
        {
            Canvas canvas = NewCanvas();
            canvas.DrawFilledRectangle(0, 0, 6, 5);
            canvas.DrawPixel(2, 2, DrawMode.Off);

            canvas.Scroll(1, 1, 4, 3, 1, -1);

            canvas.ShouldShow(
                "######",
                "#.#.##",
                "#.####",
                "#....#",
                "######");
        }

        [TestMethod]
        public static void A_closed_canvas_refuses_to_draw()
        {
            Canvas canvas = NewCanvas();
            canvas.Close();

            Assert.ThrowsException(typeof(ObjectDisposedException), () => canvas.DrawPixel(0, 0));
            Assert.ThrowsException(typeof(ObjectDisposedException), () => canvas.DrawString(0, 0, "a"));
        }
    }
}
