package org.orbitsweep.jobs.print;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/**
 * Writes a space for each character that a terminal would act on, except tabs and line feeds. A
 * pipe may end at a terminal too, so this writer is used for all standard output that holds users'
 * text.
 */
public final class TerminalSafeWriter extends Writer {
  private final Writer out;

  public TerminalSafeWriter(Writer out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    char[] safe = Arrays.copyOfRange(text, from, from + length);
    for (int k = 0; k < length; k++) {
      if (Character.isISOControl(safe[k]) && safe[k] != '\n' && safe[k] != '\t') {
        safe[k] = ' ';
      }
    }
    out.write(safe);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
