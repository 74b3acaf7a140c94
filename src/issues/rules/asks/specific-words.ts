import { lexiconOf } from '../../../markdown/lexicon.js';
import type { Phrase } from '../../../markdown/prose.js';
import { isCharacter } from '../../../markdown/words.js';
import { classOf } from '../rubric/word-classes.js';

/**
 * Words that fit any complaint: a greeting, that something fails, since when, how it feels and that it should be fixed.
 */
const STOCK_WORDS: Record<string, string> = {
  english: `error, fail, failure, crash, fix, fixed, solve, resolve, program, software, application, tool, product, start, stop,
    keep, day, week, month, ago, morning, recently, lately, suddenly, since, few, often, constantly, randomly, usual, latest, new,
    update, upgrade, restart, reinstall, hard, unusable, useless, terrible, horrible, weird, strange, frustrating, annoy, look,
    seem, go, going, got, time, whole, ever, even, never, possible, quickly, urgently, team, sir, dear, sorry, kindly, else, am,
    see, attached, screenshot`,
  spanish: `hola, buenas, buenos, tardes, días, gracias, muchas, por favor, ayuda, urgente, funciona, nada, ayer, hoy, pronto, muy,
    me, mi, lo, y, da, desde, aplicación, programa, puedo, trabajar, necesito, uso, actualización, arreglar`,
  portuguese: `olá, oi, obrigado, obrigada, ajuda, ontem, hoje, muito, aplicativo, parou, funcionar, funcionando, erro, atualização,
    consertem, corrigir, o, de, mais, rápido, possível`,
  french: `bonjour, merci, beaucoup, aide, marche, fonctionne, rien, depuis, hier, plus, ne, ça, très, mise à jour, chez moi, vous,
    pouvez, corriger, rapidement, erreur, plaît`,
  german: `hallo, guten tag, danke, vielen dank, im voraus, bitte, hilfe, funktioniert, geht, nichts, mehr, seit, gestern, dringend,
    fehler, leider, überhaupt, gar, bei mir, nach dem, letzten, beheben, schnell, schnellstmöglich, programm`,
  italian:
    'ciao, buongiorno, grazie, mille, aiuto, funziona, niente, più, dopo, aggiornamento, per favore, risolvete, presto, errore',
  dutch:
    'bedankt, werkt, niets, meer, sinds, gisteren, helemaal, er, dit, jullie, kunnen, zo snel mogelijk, oplossen, alsjeblieft',
  polish:
    'dzień dobry, dziękuję, proszę, pomocy, działa, nic, od wczoraj, bardzo, pilne, naprawę, szybką, błąd, aktualizacji',
  turkish:
    'merhaba, teşekkürler, lütfen, yardım, çalışmıyor, hiçbir şey, dünden beri, çok, acil, düzeltin, en kısa sürede, hata',
  indonesian: 'halo, terima kasih, tolong, bisa, dipakai, sama sekali, sejak, kemarin, aplikasi, segera, diperbaiki',
  vietnamese: 'xin chào, cảm ơn, làm ơn, giúp, không, hoạt động, ứng dụng, từ hôm qua, nữa, sửa, sớm, rất, gấp, lỗi',
  russian: `привет, здравствуйте, добрый день, спасибо, заранее, пожалуйста, помогите, работает, работать, перестала, перестало, ничего,
    вообще, срочно, очень, не, ошибка, исправьте, программа, приложение, после, последнего, обновления, как можно скорее, нам, нужно`,
  ukrainian:
    'доброго дня, дякую, будь ласка, допоможіть, працює, зовсім, після, оновлення, програма, виправте, якнайшвидше, помилка',
  arabic: 'مرحبا, شكرا, أرجو, لا, يعمل, البرنامج, التطبيق, منذ, الأمس, إصلاحه, في أقرب وقت, عاجل, جدا, مشكلة, خطأ',
  hindi: 'नमस्ते, धन्यवाद, कृपया, काम, नहीं, कर रहा, है, कुछ भी, कल से, जल्दी, ठीक करें, बहुत',
  chinese: `用不了, 不能用, 无法使用, 麻烦, 尽快, 赶紧, 修复, 处理, 一下, 非常, 真的, 着急, 很急, 谢谢, 大家, 你好, 你们, 我们, 请, 了, 的, 就,
    更新, 以后, 今天, 突然, 这个, 问题, 帮忙, 解决, 软件, 程序`,
  japanese: `動きません, 動かない, 動かなく, なりました, 助けて, 直して, ください, よろしく, お願いします, 困っています, とても, 全く, 早く,
    アップデート, してから, です, ます, 至急`,
  korean:
    '안녕하세요, 감사합니다, 업데이트, 후에, 아무것도, 작동이, 작동하지, 않습니다, 안돼요, 빨리, 고쳐주세요, 도와주세요, 너무, 급합니다',
};

const stockWords = lexiconOf(STOCK_WORDS);

/** English prose has about four times this share of function words. */
const LEAST_GRAMMAR = 0.1;

/**
 * Counts the different words that are specific to this issue: neither stock words, grammar nor filler. Two characters
 * of Chinese or Japanese count as one word.
 */
export function countSpecificWords(phrases: readonly Phrase[]): number {
  const seen = new Map<string, number>();
  for (const { words } of phrases) {
    const stock = new Set<number>();
    stockWords().scan(words, (_, start, end) => {
      for (let at = start; at < end; at++) stock.add(at);
    });
    words.forEach((word, at) => {
      const wordClass = classOf(word);
      if (stock.has(at) || wordClass === 'grammar' || wordClass === 'empty') return;
      seen.set(word.stem.startsWith('_') ? word.text : word.stem, isCharacter(word) ? 0.5 : 1);
    });
  }
  return [...seen.values()].reduce((sum, size) => sum + size, 0);
}

/** Whether it has as many words such as "the" and "is" as English does. Text in any other language has fewer. */
export function hasEnglishGrammar(phrases: readonly Phrase[]): boolean {
  const words = phrases.flatMap((phrase) => phrase.words).filter(({ stem }) => /^\p{L}/u.test(stem));
  return words.filter((word) => classOf(word) === 'grammar').length > LEAST_GRAMMAR * words.length;
}
