package squats.io.template;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.velocity.VelocityContext;
import org.apache.velocity.app.VelocityEngine;
import org.apache.velocity.app.event.EventCartridge;
import org.apache.velocity.app.event.ReferenceInsertionEventHandler;
import org.apache.velocity.runtime.RuntimeConstants;
import org.apache.velocity.runtime.resource.loader.ClasspathResourceLoader;

/** Fills the templates packaged in the jar. An undefined name is an error, never empty text. */
public final class Templates {
  private static final String ROOT = "squats/templates/";
  private static final VelocityEngine ENGINE = engine();

  private Templates() {}

  /** Text that is already HTML or SVG, and goes into a page as it is. */
  public record Markup(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** Fills {@code NAME.vm}. In HTML and XML, every value but {@link Markup} is escaped. */
  public static String render(String name, Map<String, ?> values) {
    VelocityContext context = new VelocityContext(new HashMap<>(values));
    if (name.endsWith(".html") || name.endsWith(".svg") || name.endsWith(".xml")) {
      ReferenceInsertionEventHandler escape =
          (unused, reference, value) ->
              value == null || value instanceof Markup
                  ? value
                  : StringEscapeUtils.escapeXml10(value.toString());
      EventCartridge handlers = new EventCartridge();
      handlers.addReferenceInsertionEventHandler(escape);
      handlers.attachToContext(context);
    }
    StringWriter text = new StringWriter();
    ENGINE.getTemplate(ROOT + name + ".vm").merge(context, text);
    return text.toString();
  }

  /** A packaged file as it is, by its path below {@code squats/}. */
  public static String resource(String path) {
    try {
      return IOUtils.resourceToString("/squats/" + path, UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static VelocityEngine engine() {
    VelocityEngine engine = new VelocityEngine();
    engine.setProperty(RuntimeConstants.RESOURCE_LOADERS, "jar");
    engine.setProperty("resource.loader.jar.class", ClasspathResourceLoader.class.getName());
    engine.setProperty("resource.loader.jar.cache", true);
    engine.setProperty(RuntimeConstants.RUNTIME_REFERENCES_STRICT, true);
    engine.setProperty(RuntimeConstants.STRICT_MATH, true);
    engine.setProperty(RuntimeConstants.VM_ARGUMENTS_STRICT, true);
    engine.setProperty(RuntimeConstants.VM_LIBRARY, ROOT + "macros.vm");
    engine.init();
    return engine;
  }
}
