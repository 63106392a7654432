using System.Xml.Linq;
using SkiaSharp;
using Svg;
using Svg.Model;
using Svg.Model.Services;
using Svg.Skia;

namespace Galley.Engine.Svg;

/// <summary>Has Svg.Skia parse and draw a picture.</summary>
internal static class SvgRecorder
{
    /// <summary>Records a picture for a viewport, on a thread of its own because Svg.Skia needs a deep stack.</summary>
    /// <exception cref="GalleyException">Svg.Skia cannot draw it.</exception>
    public static SKPicture Record(XElement root, SKSize viewport, SvgFonts fonts, CancellationToken cancellationToken)
    {
        root.SetAttributeValue("width", viewport.Width);
        root.SetAttributeValue("height", viewport.Height);
        var markup = SvgClips.Resolve(root, cancellationToken).ToString(SaveOptions.DisableFormatting);
        var recording = Task.Factory.StartNew(
            () => Record(markup, fonts, cancellationToken), cancellationToken, TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        try
        {
            // Svg.Skia takes no token. After a cancellation its thread ends by itself, since the guard has bounded its work.
            recording.Wait(cancellationToken);
            return recording.Result ?? throw new GalleyException("it is not valid SVG");
        }
        catch (AggregateException failure) when (failure.InnerException is GalleyException or OperationCanceledException)
        {
            throw failure.InnerException;
        }
        catch (AggregateException failure) when (failure.InnerException?.GetBaseException() is DllNotFoundException cause)
        {
            throw new GalleyException("Skia's native library could not be loaded; on Linux, install libfontconfig", cause);
        }
        catch (AggregateException failure)
        {
            throw new GalleyException($"it is not valid SVG: {failure.InnerException?.Message}", failure.InnerException);
        }
    }

    private static SKPicture? Record(string markup, SvgFonts fonts, CancellationToken cancellationToken)
    {
        if (Parse(markup) is not { } document)
            return null;
        new ExpansionGuard(Parse, cancellationToken).Check(document);
        SvgFonts.JoinFamilies(document);
        var model = new SkiaModel(new SKSvgSettings { EnableBrokenImagePlaceholders = false, TypefaceProviders = [fonts] });
        return SKSvg.ToPicture(document, model, new SkiaSvgAssetLoader(model));
    }

    private static SvgDocument? Parse(string markup)
    {
        // A second guard, behind that of SvgReferences.
        var rules = new SvgDocumentLoadOptions
        {
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        return SvgService.FromSvg(markup, new SvgParameters(null, null, null, rules));
    }
}
